<?php

declare( strict_types=1 );

use OForum\Api\Call;
use OForum\Bans\Bans;
use OForum\Levels\Levels;
use OForum\Moderation\Log;
use OForum\Runtime\Services;
use OForum\Standing\Sanctions;

/** For code that the site trusts: `$mod_id` goes into the log, and is not checked. */
final class OF_Moderation {
	/** @return true|WP_Error */
	public static function shadow_ban_user( int $user_id, int $mod_id = 0 ): bool|WP_Error {
		return self::shadow( $user_id, true, $mod_id );
	}

	/** @return true|WP_Error */
	public static function unshadow_ban_user( int $user_id, int $mod_id = 0 ): bool|WP_Error {
		return self::shadow( $user_id, false, $mod_id );
	}

	public static function is_shadow_banned( int $user_id ): bool {
		return Levels::is_shadow_banned( $user_id );
	}

	/**
	 * @param string      $ip_address An address or a CIDR range.
	 * @param string|null $expires_at In UTC; null for a lasting ban.
	 * @return true|WP_Error
	 */
	public static function ban_ip( string $ip_address, int $mod_id = 0, string $reason = '', ?string $expires_at = null ): bool|WP_Error {
		$fields = compact( 'ip_address', 'reason' ) + array_filter( compact( 'expires_at' ) );

		return Call::succeed( static fn() => Services::get( Bans::class )->add( Call::input( 'banAddress', $fields ), $mod_id ) );
	}

	/** @return true|WP_Error */
	public static function unban_ip( string $ip_address, int $mod_id = 0 ): bool|WP_Error {
		return Call::succeed( static fn() => Services::get( Bans::class )->lift_address( $ip_address, $mod_id ) );
	}

	/** @return list<array<string, mixed>> The latest entries, as `GET /moderation/log` gives them. */
	public static function get_log( int $limit = 50 ): array {
		return Services::get( Log::class )->page( null, 0, 1, max( 0, $limit ) )[0];
	}

	/** @return true|WP_Error */
	private static function shadow( int $id, bool $shadow_banned, int $mod_id ): bool|WP_Error {
		$fields = compact( 'id', 'shadow_banned' );

		return Call::succeed( static fn() => Services::get( Sanctions::class )->change( Call::input( 'changeStanding', $fields ), $mod_id ) );
	}
}
