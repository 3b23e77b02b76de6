<?php

declare( strict_types=1 );

namespace OForum\Admin;

use OForum\Runtime\Assets\AdminApp;

/** @internal */
final class Page {
	public function add(): void {
		AdminApp::add( 'manage_options', 'dashicons-format-chat', 'of-wrap', static fn(): array => array() );
	}
}
