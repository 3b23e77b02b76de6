<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\Runtime\Rest\Reply;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type ListLoginFailuresInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type LoginFailureShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UnlockInput from \OMobile\Runtime\Shapes
 */
final class LockRoutes {
	public function __construct( private LoginAttemptStore $attempts, private Throttle $throttle ) {}

	/**
	 * @param ListLoginFailuresInput $input
	 * @return Reply<list<LoginFailureShape>>
	 */
	public function failures( array $input ): Reply {
		list($rows, $total) = $this->attempts->page( $input['search'], $input['page'], $input['per_page'] );

		$shape = fn( array $row): array => array(
			'id'                   => (int) $row['id'],
			'identifier'           => (string) $row['identifier'],
			'ip_address'           => (string) $row['ip_address'],
			'created_at'           => Time::iso( (string) $row['created_at'] ),
			'account_locked_until' => $this->throttle->account_locked_until( $row['identifier'] ),
			'address_locked_until' => $this->throttle->address_locked_until( $row['ip_address'] ),
		);

		return Reply::page( array_map( $shape, $rows ), $total, $input['per_page'] );
	}

	/** @param UnlockInput $input */
	public function unlock( array $input ): void {
		$this->throttle->unlock( $input );
	}
}
