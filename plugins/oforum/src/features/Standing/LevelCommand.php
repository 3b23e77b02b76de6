<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\Viewer;
use OForum\Api\CliUsers;
use OForum\Levels\Levels;
use OForum\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Shows and sets members' levels.
 *
 * @internal
 */
final class LevelCommand {
	private const LEVELS = array(
		'banned'    => Levels::BANNED,
		'new'       => Levels::NEWCOMER,
		'member'    => Levels::MEMBER,
		'moderator' => Levels::MODERATOR,
	);

	public function __construct( private Standings $standings, private CliSanctions $sanctions ) {}

	/**
	 * Shows a member's levels, and any ban or suspension.
	 *
	 * ## OPTIONS
	 *
	 * <user>
	 * : A login, an email address or an id.
	 *
	 * [--format=<format>]
	 * : table (the default), json, csv, yaml or count.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function get( array $args, array $flags ): void {
		$standing = $this->standings->of( CliUsers::find( $args[0] ), Viewer::current() );
		// Scripts read a table or CSV that has 1 or nothing here.
		if ( in_array( $flags['format'] ?? 'table', array( 'table', 'csv' ), true ) ) {
			$standing['shadow_banned'] = $standing['shadow_banned'] ? '1' : '';
		}

		Shell::print_items( array( $standing ), $flags, array( 'id', 'username', 'level', 'trust_level', 'post_count', 'shadow_banned', 'suspended_until' ) );
	}

	/**
	 * Sets a member's permission level.
	 *
	 * ## OPTIONS
	 *
	 * <user>
	 * : A login, an email address or an id.
	 *
	 * <level>
	 * : banned, new, member or moderator.
	 *
	 * [--reason=<text>]
	 * : What a banned member is told.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function set( array $args, array $flags ): void {
		$level = self::LEVELS[ strtolower( $args[1] ) ] ?? ( is_numeric( $args[1] ) ? $args[1] : null );
		if ( null === $level ) {
			WP_CLI::error( __( 'The level must be banned, new, member or moderator.', 'oforum' ) );
		}
		$this->sanctions->change( array( 'id' => $args[0] ) + compact( 'level' ) + $flags );
	}
}
