<?php

declare( strict_types=1 );

namespace OForum\Levels;

use OForum\Runtime\Db;
use OForum\Runtime\Services;
use OForum\Runtime\Time;

/**
 * Permission levels: the one answer to who may write, and who runs the forum.
 *
 * @internal
 */
final class Levels {
	public const BANNED    = -1;
	public const NEWCOMER  = 0;
	public const MEMBER    = 1;
	public const MODERATOR = 2;
	public const ADMIN     = 3;

	/** A suspended member counts as banned. */
	public static function of( int $user_id ): int {
		$level = self::assigned( $user_id );

		return self::ADMIN !== $level && self::suspended_until( $user_id ) ? self::BANNED : $level;
	}

	public static function assigned( int $user_id ): int {
		if ( self::is_admin( $user_id ) ) {
			return self::ADMIN;
		}
		$stored = self::option( 'of_permission_level', $user_id );
		if ( is_numeric( $stored ) ) {
			return max( self::BANNED, min( self::MODERATOR, (int) $stored ) );
		}

		return $user_id && Services::get( Trust::class )->level( $user_id ) ? self::MEMBER : self::NEWCOMER;
	}

	public static function is_admin( int $user_id ): bool {
		return $user_id && user_can( $user_id, 'manage_options' );
	}

	public static function is_moderator( int $user_id ): bool {
		if ( self::is_admin( $user_id ) ) {
			return true;
		}

		return (int) self::option( 'of_permission_level', $user_id ) >= self::MODERATOR && ! self::suspended_until( $user_id );
	}

	public static function suspended_until( int $user_id ): ?string {
		$until = self::option( 'of_suspended_until', $user_id );

		return $until > Time::sql() ? $until : null;
	}

	public static function is_shadow_banned( int $user_id ): bool {
		return '1' === self::option( 'of_shadow_banned', $user_id ) && ! self::is_admin( $user_id );
	}

	/** This site's value, or else the network's. get_user_option() would build a WP_User for each. */
	public static function option( string $name, int $user_id ): string {
		global $wpdb;

		$value = get_metadata_raw( 'user', $user_id, $wpdb->get_blog_prefix() . $name )[0] ?? get_metadata_raw( 'user', $user_id, $name )[0] ?? '';

		return is_scalar( $value ) ? (string) $value : '';
	}

	/** Null removes it. */
	public static function set_option( string $name, int $user_id, int|string|null $value ): void {
		if ( ! ( null === $value ? delete_user_option( $user_id, $name ) : update_user_option( $user_id, $name, wp_slash( (string) $value ) ) ) ) {
			Db::assert_ok();
		}
	}

	public static function label( int $level ): string {
		return match ( $level ) {
			self::BANNED => __( 'Banned', 'oforum' ),
			self::NEWCOMER => __( 'New Member', 'oforum' ),
			self::MODERATOR => __( 'Moderator', 'oforum' ),
			self::ADMIN => __( 'Admin', 'oforum' ),
			default => __( 'Member', 'oforum' ),
		};
	}

	/** What a banned or suspended member is told. Empty for anyone else. */
	public static function ban_reason( int $user_id ): string {
		return self::BANNED === self::of( $user_id ) ? self::option( 'of_ban_reason', $user_id ) : '';
	}
}
