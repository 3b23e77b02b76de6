<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Audit\AuditStore;
use OMobile\Runtime\Privacy\Person;
use OMobile\Runtime\Tables\Clause;
use OMobile\Tables\DevicesTable;

/**
 * A person's devices, and the copies of them that logs hold.
 *
 * @internal
 */
final class DevicePrivacy {
	public function __construct( private DevicesTable $devices, private AuditStore $audit ) {}

	/**
	 * A prepared condition that holds where a column's JSON has one of their devices.
	 *
	 * @param string $is_device Holds for the rows whose JSON is a device. In other rows, a user's id may mean something else.
	 */
	public static function mentioned_in( string $json_column, Person $person, string $is_device = '1 = 1' ): string {
		global $wpdb;

		$has      = static fn( string $text ): string => "{$json_column} LIKE " . Clause::value( '%' . $wpdb->esc_like( $text ) . '%' );
		$as_owner = $person->user_id ? "({$is_device} AND " . $has( "\"user_id\":{$person->user_id}," ) . ')' : '1 = 0';

		return implode( ' OR ', array( $as_owner, ...array_map( $has, $person->keys['install'] ) ) );
	}

	/**
	 * @param list<string> $install_ids
	 * @return list<string>
	 */
	public function add_installs( array $install_ids, int $user_id ): array {
		return array( ...$install_ids, ...array_column( $this->devices->all( compact( 'user_id' ) ), 'install_id' ) );
	}

	public function erase( int $removed, Person $person ): int {
		$copies   = self::mentioned_in( 'before_value', $person ) . ' OR ' . self::mentioned_in( 'after_value', $person );
		$removed += $this->audit->blank( 'device', array_fill_keys( array( 'before_value', 'after_value' ), 'null' ), $copies );

		return $removed + $this->devices->delete( array( 'install_id' => $person->keys['install'] ) );
	}
}
