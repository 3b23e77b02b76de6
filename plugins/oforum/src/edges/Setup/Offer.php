<?php

declare( strict_types=1 );

namespace OForum\Setup;

use OForum\Access\RoomStore;
use OForum\Runtime\Assets\PluginsScreen;

/**
 * Leads from the Plugins screen to the set-up, while the forum has no room.
 *
 * @internal
 */
final class Offer {
	public function __construct( private RoomStore $rooms ) {}

	/**
	 * @param array<string, string> $links
	 * @return array<string, string>
	 */
	public function add_plugin_link( array $links ): array {
		$is_due = current_user_can( 'manage_options' ) && ! $this->rooms->all();

		return $is_due ? PluginsScreen::with_link( $links, 'setup', __( 'Set up', 'oforum' ) ) : $links;
	}

	public function offer_after_activation(): void {
		if ( current_user_can( 'manage_options' ) && PluginsScreen::take_activation() && ! $this->rooms->all() ) {
			PluginsScreen::offer_setup(
				__( 'OForum is active. Answer four questions, and your forum is ready for its first thread.', 'oforum' ),
				__( 'Set up your forum', 'oforum' )
			);
		}
	}
}
