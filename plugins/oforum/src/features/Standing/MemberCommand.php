<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Api\CliUsers;
use OForum\Levels\Levels;
use OForum\Runtime\Cli\Shell;
use OForum\Runtime\Deadline;
use OForum\Runtime\Queue\Tasks;
use WP_CLI;

/**
 * Suspends, shadow-bans and removes members.
 *
 * @internal
 */
final class MemberCommand {
	public function __construct( private CliSanctions $sanctions, private SpammerRemoval $removal, private Tasks $tasks ) {}

	/**
	 * Keeps a member from writing for a time.
	 *
	 * ## OPTIONS
	 *
	 * <user>
	 * : A login, an email address or an id.
	 *
	 * --until=<time>
	 * : When it ends, in ISO 8601; in UTC unless it has an offset.
	 *
	 * [--reason=<text>]
	 * : What they are told.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function suspend( array $args, array $flags ): void {
		$this->sanctions->change( array( 'id' => $args[0] ) + array( 'suspended_until' => $flags['until'] ) + $flags );
	}

	/**
	 * Bans a spammer and trashes all their posts.
	 *
	 * ## OPTIONS
	 *
	 * <user>
	 * : A login, an email address or an id.
	 *
	 * [--yes]
	 * : Do not ask first.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function purge( array $args, array $flags ): void {
		$id = CliUsers::find( $args[0] );
		if ( Levels::is_admin( $id ) ) {
			WP_CLI::error( __( 'That is an administrator, whom the forum cannot restrict. Change their WordPress role first.', 'oforum' ) );
		}
		WP_CLI::confirm( __( 'Ban this member and trash all their posts?', 'oforum' ), $flags );
		Shell::attempt( fn(): bool => $this->removal->start( $id, get_current_user_id() ) );

		$errors = Shell::attempt( fn(): array => $this->tasks->run( new Deadline( INF ) ) );
		if ( $errors ) {
			WP_CLI::error( $errors[0] );
		}
		WP_CLI::success( __( 'The member is banned, and their posts are in the trash.', 'oforum' ) );
	}
}
