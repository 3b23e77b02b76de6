<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Access\Callers;
use OMobile\Audit\Change;
use OMobile\Runtime\Failure;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type AuthSessionShape from \OMobile\Runtime\Shapes
 */
final class AuthSessionRoutes {
	public function __construct( private AuthSessions $sessions, private AuthSessionStore $store, private Callers $callers ) {}

	/** @return array{list<AuthSessionShape>, int} */
	public function index( ?int $user_id, string $search, int $page, int $per_page, WP_REST_Request $request ): array {
		$current_id = $this->callers->of( $request )->session['id'] ?? '';

		return $this->store->page( $user_id ?? 0, $search, $current_id, $page, $per_page );
	}

	/** @return array{list<AuthSessionShape>, int} */
	public function own( int $page, int $per_page, WP_REST_Request $request ): array {
		return $this->index( get_current_user_id(), '', $page, $per_page, $request );
	}

	public function end_own( string $id ): void {
		$session = $this->store->find( $id );
		$this->sessions->end( $session && get_current_user_id() === $session['user_id'] ? $session : throw self::missing() );
	}

	public function revoke( string $id ): void {
		$session = $this->store->find( $id ) ?? throw self::missing();
		$this->sessions->end( $session );
		Change::did( 'session', 'revoked', $session['id'], array( 'user_id' => $session['user_id'] ) );
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such session. It may have ended already.', 'omobile' ), 404 );
	}
}
