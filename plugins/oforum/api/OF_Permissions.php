<?php

declare( strict_types=1 );

use OForum\Api\Call;
use OForum\Bans\Bans;
use OForum\Levels\Levels;
use OForum\Runtime\Services;
use OForum\Standing\Sanctions;

final class OF_Permissions {
	public const LEVEL_BANNED = Levels::BANNED;
	public const LEVEL_NEW    = Levels::NEWCOMER;
	public const LEVEL_MEMBER = Levels::MEMBER;
	public const LEVEL_MOD    = Levels::MODERATOR;
	/** It comes with `manage_options`, and cannot be set. */
	public const LEVEL_ADMIN = Levels::ADMIN;

	/** A suspended member counts as banned. */
	public static function get_level( int $user_id ): int {
		return Levels::of( $user_id );
	}

	/** @return true|WP_Error */
	public static function set_level( int $user_id, int $level ): bool|WP_Error {
		$fields = array( 'id' => $user_id ) + compact( 'level' );

		return Call::succeed( static fn() => Services::get( Sanctions::class )->change( Call::input( 'changeStanding', $fields ), get_current_user_id() ) );
	}

	public static function get_label( int $level ): string {
		return Levels::label( $level );
	}

	public static function is_ip_banned( string $ip_address ): bool {
		return Services::get( Bans::class )->covers( $ip_address );
	}
}
