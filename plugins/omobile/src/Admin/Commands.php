<?php

declare( strict_types=1 );

namespace OMobile\Admin;

use OMobile\ApiKeys\KeysCommand;
use OMobile\Config\ConfigCommand;
use OMobile\Config\FlagsCommand;
use OMobile\Demo\DemoCommand;
use OMobile\Diagnostics\StatusCommand;
use OMobile\Push\DispatchCommand;
use OMobile\Push\PushCommand;
use OMobile\Snapshots\SnapshotCommand;
use WP_CLI;

/** @internal */
final class Commands {
	public function register(): void {
		$commands = array(
			'clear-demo'     => array( DemoCommand::class, 'clear' ),
			'config'         => ConfigCommand::class,
			'create-api-key' => array( new KeysCommand(), 'create' ),
			'dispatch-push'  => DispatchCommand::class,
			'flags'          => FlagsCommand::class,
			'keys'           => KeysCommand::class,
			'prune'          => PruneCommand::class,
			'push'           => PushCommand::class,
			'repair'         => array( StatusCommand::class, 'repair' ),
			'seed-demo'      => array( DemoCommand::class, 'seed' ),
			'snapshot'       => SnapshotCommand::class,
			'status'         => array( StatusCommand::class, 'status' ),
		);
		foreach ( $commands as $name => $command ) {
			WP_CLI::add_command( "omobile {$name}", $command );
		}
	}
}
