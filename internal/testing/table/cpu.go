package table

import (
	"fmt"
	"os"

	"github.com/klauspost/cpuid/v2"
)

// CPU names the processor, for the line below a table. The variable CPU
// overrides it, because a virtual machine often hides the model.
func CPU() string {
	if name := os.Getenv("CPU"); name != "" {
		return name
	}
	return fmt.Sprintf("%s (family %d, model %d)", cpuid.CPU.BrandName, cpuid.CPU.Family, cpuid.CPU.Model)
}
