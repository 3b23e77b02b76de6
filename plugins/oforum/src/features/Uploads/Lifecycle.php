<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Runtime\Lifecycle\Sites;
use OForum\Runtime\Manifest;

/**
 * What becomes of uploads when the plugin is installed, updated or deactivated.
 *
 * @internal
 */
final class Lifecycle {
	public function __construct( private Folder $folder, private VisibilityWatch $watch ) {}

	/** A site of 1.0.0 may run on several hosts without a shared folder, so only its owner may move it. */
	public function keep_database(): void {
		add_option( 'of_uploads_in_database', 1 );
	}

	public function install(): void {
		// An option that is missing costs a query each time that it is read.
		add_option( Publisher::ROOMS, '' );
	}

	public static function is_this_plugin( mixed $plugin ): bool {
		return plugin_basename( Manifest::main_file() ) === $plugin;
	}

	/** An inactive forum shows nothing, and could not withdraw a copy later. The daily check, which activation schedules at once, brings them back. */
	public function deactivate( string $plugin, mixed $network_wide = false ): void {
		$withdraw = fn() => $this->folder->clear( 'public' );

		$network_wide ? Sites::each( get_current_network_id(), $withdraw ) : $withdraw();
		$this->watch->stop();
	}
}
