package census

import (
	"errors"
	"fmt"
	"strings"
)

// Merge adds up the shard files of one census, and returns its dimension and
// counts. It names every file that is damaged, unfinished, repeated or of
// another census, and the shards that are missing.
func Merge(paths []string) (n int, total Counts, err error) {
	parts, faults := readAll(paths)
	if len(parts) == 0 {
		return 0, total, errors.Join(append(faults, errors.New("there is no shard to merge"))...)
	}
	model := commonest(parts)
	holder := map[int]string{}
	for _, p := range parts {
		switch first, repeated := holder[p.Index]; {
		case p.N != model.N || p.Of != model.Of:
			faults = append(faults, fmt.Errorf("%s: foreign: it holds %v, while %s holds %v", p.path, p.Shard, model.path, model.Shard))
		case !p.Finished():
			faults = append(faults, fmt.Errorf("%s: a checkpoint of %v, which is not finished", p.path, p.Shard))
		case repeated:
			faults = append(faults, fmt.Errorf("%s: repeats %v, which %s holds", p.path, p.Shard, first))
		default:
			holder[p.Index] = p.path
			total.add(p.Counts)
		}
	}
	if len(holder) < model.Of {
		faults = append(faults, missing(model.Shard, holder))
	}
	if len(faults) > 0 {
		return 0, Counts{}, errors.Join(faults...)
	}
	return model.N, total, checkWhole(model.N, total)
}

type storedPart struct {
	Part
	path string
}

func readAll(paths []string) (parts []storedPart, faults []error) {
	for _, path := range paths {
		if p, err := readFile(path); err != nil {
			faults = append(faults, err)
		} else {
			parts = append(parts, storedPart{p, path})
		}
	}
	return parts, faults
}

// commonest returns a part of the census that most parts belong to, so that a
// stray file gets the blame even if it is named first.
func commonest(parts []storedPart) (model storedPart) {
	votes, most := map[Shard]int{}, 0
	for _, p := range parts {
		plan := Shard{N: p.N, Of: p.Of}
		if votes[plan]++; votes[plan] > most {
			model, most = p, votes[plan]
		}
	}
	return model
}

func missing(s Shard, holder map[int]string) error {
	const mostNamed = 20
	var names []string
	for i := 0; i < s.Of && len(names) < mostNamed; i++ {
		if _, ok := holder[i]; !ok {
			names = append(names, fmt.Sprintf("%d/%d", i, s.Of))
		}
	}
	if more := s.Of - len(holder) - len(names); more > 0 {
		names = append(names, fmt.Sprintf("and %d more", more))
	}
	return fmt.Errorf("missing from the %dx%d census: shard %s", s.N, s.N, strings.Join(names, ", "))
}
