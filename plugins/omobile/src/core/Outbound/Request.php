<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

/**
 * One POST.
 *
 * @internal
 */
final class Request {
	/**
	 * @param array<string, string> $headers
	 * @param list<string> $addresses Connect to these, whatever DNS says by then.
	 */
	public function __construct( public string $url, public string $body, public array $headers = array(), public array $addresses = array() ) {}
}
