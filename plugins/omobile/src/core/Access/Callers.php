<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;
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

	public function of( WP_REST_Request $request ): Caller {
		if ( ! isset( $this->known[ $request ] ) ) {
			$bearer                  = Bearer::of( $request );
			$this->known[ $request ] = $this->early[ $bearer ] ?? self::look_up( $bearer );
			$this->early             = array();
		}

		return $this->known[ $request ];
	}

	public function ahead_of_dispatch( string $bearer ): Caller {
		$this->early[ $bearer ] = self::look_up( $bearer );

		return $this->early[ $bearer ];
	}

	private static function look_up( string $bearer ): Caller {
		$kind = Bearer::is_api_key( $bearer ) ? 'key' : 'token';
		// Another plugin may have accepted a token of its own.
		if ( '' === $bearer || ( 'token' === $kind && ! Bearer::is_our_token( $bearer ) && is_user_logged_in() ) ) {
			return new Caller();
		}

		/**
		 * Filters who bears a `key` or a `token`. The feature that issues that kind answers.
		 *
		 * @internal
		 * @param Caller|null $caller
		 * @param string      $bearer
		 */
		$caller = apply_filters( "omobile_caller_with_{$kind}", null, $bearer );

		return $caller ?? new Caller(
			refusal: new Failure( 'rest_forbidden', __( 'This site does not accept this kind of credential.', 'omobile' ), 401 )
		);
	}
}
