<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

/**
 * What came of a Request. The status is 0 when no answer came.
 *
 * @internal
 */
final class Response {
	public int $status       = 0;
	public string $body      = '';
	public string $error     = '';
	public int $milliseconds = 0;
	/** The seconds that a Retry-After header asks for. */
	public ?int $retry_after = null;
	/** Whether the other side may have got the request. */
	public bool $transmitted = false;
	/** Whether the other side said, in HTTP/2, that it did not process the request. */
	public bool $turned_away = false;

	public static function not_sent( string $error ): self {
		$response        = new self();
		$response->error = $error;

		return $response;
	}

	public function read_header( string $line ): void {
		if ( preg_match( '/^retry-after:\s*(\S.*?)\s*$/i', $line, $match ) ) {
			$moment = is_numeric( $match[1] ) ? time() + (int) min( (float) $match[1], DAY_IN_SECONDS ) : strtotime( $match[1] );

			$this->retry_after = false === $moment ? null : max( 1, min( $moment - time(), DAY_IN_SECONDS ) );
		}
	}

	/** @return array<array-key, mixed> Empty unless the body is a JSON object or list. */
	public function json(): array {
		$decoded = json_decode( $this->body, true );

		return is_array( $decoded ) ? $decoded : array();
	}
}
