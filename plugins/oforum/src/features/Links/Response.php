<?php

declare( strict_types=1 );

namespace OForum\Links;

/**
 * What another site answered.
 *
 * @internal
 */
final class Response {
	/** In place of a status. */
	public const NO_ANSWER = 0;
	public const REFUSED   = -1;

	/** @param string $url After any redirects. */
	public function __construct( public string $url, public int $status, public string $type = '', public string $body = '' ) {}

	/** Whether asking again later is worth it. */
	public function may_change(): bool {
		return self::NO_ANSWER === $this->status || 429 === $this->status || $this->status >= 500;
	}
}
