package table

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/atomicfile"
)

// Rewrite replaces what stands between the marks <!-- begin NAME --> and
// <!-- end NAME --> in a Markdown file.
func Rewrite(path, name, body string) error {
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	text, err := splice(string(page), name, body)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

func splice(page, name, body string) (string, error) {
	begin, end := "<!-- begin "+name+" -->", "<!-- end "+name+" -->"
	before, rest, _ := strings.Cut(page, begin)
	_, after, found := strings.Cut(rest, end)
	if !found {
		return "", fmt.Errorf("want the mark %s and then %s", begin, end)
	}
	return before + begin + "\n\n" + body + "\n\n" + end + after, nil
}
