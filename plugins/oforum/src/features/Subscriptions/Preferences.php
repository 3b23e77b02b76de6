<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Levels\Levels;

/**
 * How often a member wants the mail that no subscription of theirs decides.
 *
 * @internal
 * @phpstan-import-type PreferencesShape from \OForum\Runtime\Shapes
 */
final class Preferences {
	/** Soonest first. */
	public const FREQUENCIES = array( 'immediate', 'daily', 'weekly', 'none' );

	/** @return PreferencesShape */
	public static function of( int $user_id ): array {
		return array(
			'personal_frequency'   => self::read( 'of_personal_frequency', $user_id ),
			'own_thread_frequency' => self::read( 'of_own_thread_frequency', $user_id ),
		);
	}

	/** @param array<string, string> $changes */
	public static function save( int $user_id, array $changes ): void {
		foreach ( $changes as $name => $frequency ) {
			Levels::set_option( "of_{$name}", $user_id, $frequency );
		}
	}

	/**
	 * @param array<string, string|null> $fields
	 * @return array<string, string|null>
	 */
	public static function add_to_export( array $fields, int $user_id ): array {
		$preferences = self::of( $user_id );

		return $fields + array(
			__( 'Mail about mentions', 'oforum' )    => $preferences['personal_frequency'],
			__( 'Mail about own threads', 'oforum' ) => $preferences['own_thread_frequency'],
		);
	}

	/** @return value-of<self::FREQUENCIES> */
	private static function read( string $option, int $user_id ): string {
		return self::FREQUENCIES[ (int) array_search( Levels::option( $option, $user_id ), self::FREQUENCIES, true ) ];
	}
}
