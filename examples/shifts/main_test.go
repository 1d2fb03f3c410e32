package main

import (
	"regexp"
	"strings"
	"testing"
)

// Whether Dara or Émile gets the Saturday bar is not promised.
func TestOutput(t *testing.T) {
	const want = `^No plan: 3 shifts \(Fri kitchen, Sat kitchen, Sun kitchen\) have only 2 people \(Ana, Chen\)\.

Farah learns to cook\.
Fri bar      Björn, in every plan
Fri kitchen  Ana, in every plan
Sat bar      (Dara|Émile)
Sat kitchen  Chen, in every plan
Sun kitchen  Farah, in every plan
$`
	var out strings.Builder
	if run(&out); !regexp.MustCompile(want).MatchString(out.String()) {
		t.Errorf("printed:\n%s", &out)
	}
}
