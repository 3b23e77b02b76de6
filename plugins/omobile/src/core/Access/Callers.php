<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\ApiKeys\ApiKeys;
use OMobile\Auth\AuthSessions;
use OMobile\Auth\Tokens;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Services;
use WeakMap;
use WP_REST_Request;

/**
 * Reads a request's credentials, once.
 *
 * @internal
 */
final class Callers {
	/** @var WeakMap<WP_REST_Request, Caller> */
	private WeakMap $known;

	/** @var array<string, Caller> Looked up before core had made the request object, by token. */
	private array $early = array();

	public function __construct() {
		$this->known = new WeakMap();
	}

	/** Empty when signed out. Core already reads REDIRECT_HTTP_AUTHORIZATION as Authorization. */
	public static function bearer( WP_REST_Request $request ): string {
		foreach ( array( 'x-om-authorization', 'authorization' ) as $header ) {
			// Apps write `Bearer ${token}` before they have one.
			if ( preg_match( '/^\s*Bearer\s+(\S+)\s*$/i', (string) $request->get_header( $header ), $found ) && ! in_array( $found[1], array( 'null', 'undefined' ), true ) ) {
				return $found[1];
			}
		}
		$key = trim( (string) $request->get_header( 'x-api-key' ) );

		return str_starts_with( $key, ApiKeys::PREFIX ) ? $key : '';
	}

	public function of( WP_REST_Request $request ): Caller {
		if ( ! isset( $this->known[ $request ] ) ) {
			$bearer                  = self::bearer( $request );
			$this->known[ $request ] = $this->early[ $bearer ] ?? $this->look_up( $bearer );
			$this->early             = array();
		}

		return $this->known[ $request ];
	}

	public function ahead_of_dispatch( string $bearer ): Caller {
		$this->early[ $bearer ] = $this->look_up( $bearer );

		return $this->early[ $bearer ];
	}

	/** The services are fetched here so that a request loads only those for its kind of credential. */
	private function look_up( string $bearer ): Caller {
		try {
			return match (true) {
				str_starts_with( $bearer, ApiKeys::PREFIX ) => self::holder_of_key( $bearer ),
				// Another plugin may have accepted a token of its own.
				'' === $bearer, ! Tokens::is_ours( $bearer ) && is_user_logged_in() => new Caller(),
				default => new Caller( session: Services::get( AuthSessions::class )->verify( $bearer ) ),
			};
		} catch ( Failure $refusal ) {
			return new Caller( refusal: $refusal );
		}
	}

	private static function holder_of_key( string $bearer ): Caller {
		$keys = Services::get( ApiKeys::class );
		$key  = $keys->verify( $bearer );

		return new Caller( key: $key, key_ancestors: $keys->ancestors( $key ) );
	}
}
