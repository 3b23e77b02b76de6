<?php

declare( strict_types=1 );

namespace OMobile\Admin;

use OMobile\Access\Gate;
use OMobile\Runtime\Assets\AdminApp;

/** @internal */
final class Page {
	public function add(): void {
		AdminApp::add( Gate::admin_capability(), 'dashicons-smartphone', 'omobile-wrap', static fn(): array => array() );
	}
}
