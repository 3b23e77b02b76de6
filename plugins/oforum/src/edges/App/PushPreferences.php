<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Levels\Levels;

/**
 * Which types of notification a member wants pushed: all, until they say otherwise.
 *
 * @internal
 * @phpstan-import-type PushPreferencesShape from \OForum\Runtime\Shapes
 */
final class PushPreferences {
	public const DEFAULTS = array(
		'new_reply'         => true,
		'new_thread'        => true,
		'mention'           => true,
		'solution_accepted' => true,
		'moderation_notice' => true,
	);

	/** @return PushPreferencesShape */
	public static function of( int $user_id ): array {
		$wanted = self::DEFAULTS;
		foreach ( array_intersect( array_keys( $wanted ), explode( ',', Levels::option( 'of_muted_pushes', $user_id ) ) ) as $type ) {
			$wanted[ $type ] = false;
		}

		return $wanted;
	}

	/** @param array<string, bool> $changes */
	public static function save( int $user_id, array $changes ): void {
		Levels::set_option( 'of_muted_pushes', $user_id, implode( ',', array_keys( $changes + self::of( $user_id ), false, true ) ) );
	}

	/**
	 * @param array<string, string|null> $fields
	 * @return array<string, string|null>
	 */
	public static function add_to_export( array $fields, int $user_id ): array {
		$turned_off = array_keys( self::of( $user_id ), false, true );

		return $fields + array( __( 'Pushes turned off', 'oforum' ) => implode( ', ', $turned_off ) );
	}
}
