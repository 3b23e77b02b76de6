<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Access\Callers;
use OMobile\Audit\Change;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type AuthSessionShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type EndOwnSessionInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListAuthSessionsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListOwnSessionsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RevokeAuthSessionInput from \OMobile\Runtime\Shapes
 */
final class AuthSessionRoutes {
	public function __construct( private AuthSessions $sessions, private AuthSessionStore $store, private Callers $callers ) {}

	/**
	 * @param ListAuthSessionsInput $input
	 * @return Reply<list<AuthSessionShape>>
	 */
	public function index( array $input, WP_REST_Request $request ): Reply {
		list($items, $total) = $this->store->page( $input['user_id'] ?? 0, $input['search'], $this->callers->of( $request )->session['id'] ?? '', $input['page'], $input['per_page'] );

		return Reply::page( $items, $total, $input['per_page'] );
	}

	/**
	 * @param ListOwnSessionsInput $input
	 * @return Reply<list<AuthSessionShape>>
	 */
	public function own( array $input, WP_REST_Request $request ): Reply {
		return $this->index(
			array(
				'user_id' => get_current_user_id(),
				'search'  => '',
			) + $input,
			$request
		);
	}

	/** @param EndOwnSessionInput $input */
	public function end_own( array $input ): void {
		$session = $this->store->find( $input['id'] );
		$this->sessions->end( $session && get_current_user_id() === $session['user_id'] ? $session : throw self::missing() );
	}

	/** @param RevokeAuthSessionInput $input */
	public function revoke( array $input ): void {
		$session = $this->store->find( $input['id'] ) ?? throw self::missing();
		$this->sessions->end( $session );
		Change::did( 'session', 'revoked', $session['id'], array( 'user_id' => $session['user_id'] ) );
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such session. It may have ended already.', 'omobile' ), 404 );
	}
}
