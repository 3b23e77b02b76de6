<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Lookup\ShadowViewStore;
use OForum\Lookup\ThreadStore;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\RateLimitStore;

/**
 * Counts how often a thread is read. The page's script asks for this, so that views of a cached page count too.
 *
 * @internal
 */
final class ViewCounter {
	public function __construct(
		private ThreadStore $store,
		private ShadowViewStore $shadow_views,
		private RateLimitStore $limits,
		private ClientAddress $address,
	) {}

	public function count( int $id, Viewer $viewer ): void {
		$thread = $this->store->seen( $id, $viewer );
		$reader = $viewer->id ? $viewer->id : $this->address->network();
		if ( $this->limits->take( "view:{$thread->id}:{$reader}", 1, HOUR_IN_SECONDS ) ) {
			return;
		}

		if ( Levels::is_shadow_banned( $viewer->id ) ) {
			$this->shadow_views->add( $viewer->id, $thread->id );
		} else {
			$this->store->add_view( $thread->id );
		}
	}
}
