// Package docs has no code. Its tests hold the manual to the product: they run
// the recipes and the console blocks of every page, and follow the links.
package docs
