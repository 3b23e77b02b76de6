<?php

declare( strict_types=1 );

namespace OForum\Cli;

use OForum\Import\ImportCommand;
use WP_CLI;

/**
 * @internal
 */
final class Commands {
	public static function register(): void {
		foreach ( array(
			'room'    => RoomCommand::class,
			'level'   => LevelCommand::class,
			'member'  => MemberCommand::class,
			'ban'     => BanCommand::class,
			'mail'    => MailCommand::class,
			'sample'  => SampleCommand::class,
			'import'  => ImportCommand::class,
			'rebuild' => RebuildCommand::class,
		) as $name => $command ) {
			WP_CLI::add_command( "oforum {$name}", $command );
		}
	}
}
