<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Time;
use OMobile\Tables\AuthSessionsTable;
use OMobile\Tables\RefreshTokensTable;

/**
 * Deletes expired sign-ins and spent refresh tokens.
 *
 * @internal
 */
final class SessionPruning {
	public function __construct( private AuthSessionsTable $sessions, private RefreshTokensTable $tokens ) {}

	public function run( Deadline $deadline ): void {
		$this->sessions->prune( $deadline );
		$this->tokens->prune( $deadline );
		$this->tokens->delete_in_batches( array( 'consumed_at <=' => Time::sql( time() - HOUR_IN_SECONDS ) ), $deadline );
	}
}
