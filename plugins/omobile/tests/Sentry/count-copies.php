<?php
/** PHP looks for a function in the caller's namespace first, so this counts the bytes that the reader takes out of a body. */

namespace OMobile\Sentry;

function substr( $text, $offset, $length = null ) {
	$part = \substr( $text, $offset, $length );

	$GLOBALS['envelope_bytes_copied'] = ( $GLOBALS['envelope_bytes_copied'] ?? 0 ) + strlen( $part );

	return $part;
}
