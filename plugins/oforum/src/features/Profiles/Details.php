<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Runtime\Services;
use OForum\Runtime\Settings;

/**
 * What a member has written about themselves, and who is shown it.
 *
 * @internal
 * @phpstan-type Stored array{links: list<string>, signature: string, fields: array<string, string>}
 */
final class Details {
	public const UNLISTED     = 'of_unlisted';
	public const HAS_PICTURES = 'oforum_has_pictures';
	private const OPTION      = 'of_profile_details';

	/** @return Stored */
	public static function of( int $user_id ): array {
		$stored = (array) json_decode( Levels::option( self::OPTION, $user_id ), true );

		return array(
			'links'     => $stored['links'] ?? array(),
			'signature' => $stored['signature'] ?? '',
			'fields'    => $stored['fields'] ?? array(),
		);
	}

	/** @param Stored|null $details */
	public static function save( int $user_id, ?array $details ): void {
		Levels::set_option( self::OPTION, $user_id, $details && array_filter( $details ) ? (string) wp_json_encode( $details ) : null );
	}

	public static function is_listed( int $user_id ): bool {
		return '' === Levels::option( self::UNLISTED, $user_id );
	}

	/** A banned or shadow-banned member still sees their own, and so do moderators. */
	public static function are_shown( int $user_id, Viewer $viewer ): bool {
		$is_silenced = Levels::BANNED === Levels::assigned( $user_id ) || Levels::is_shadow_banned( $user_id );

		return ! $is_silenced || $viewer->id === $user_id || $viewer->is_moderator;
	}

	/**
	 * Links and signatures are what spammers come for, so they wait for the first trust level.
	 *
	 * @param array{trust_level: int, is_moderator: bool} $member
	 */
	public static function is_trusted( array $member ): bool {
		return $member['trust_level'] > 0 || $member['is_moderator'];
	}

	public static function has_signatures(): bool {
		return Services::get( Settings::class )->get( 'of_signatures_enabled' );
	}

	/** Asking for an option that does not exist would cost a query. */
	public static function has_pictures(): bool {
		return isset( wp_load_alloptions()[ self::HAS_PICTURES ] );
	}

	public static function is_picture_asked_for(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
		return isset( $_GET['of_picture'] );
	}
}
