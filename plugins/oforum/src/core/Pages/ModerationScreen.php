<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Seo\Breadcrumbs;

/**
 * @internal
 */
final class ModerationScreen {
	public function __construct( private Breadcrumbs $crumbs, private ForumPage $forum, private Urls $urls ) {}

	public function make( Viewer $viewer ): ?Screen {
		$name = __( 'Moderation', 'oforum' );
		$url  = $this->urls->view( 'moderation' );

		$screen          = new Screen( 'moderation-page', array( $name, $this->forum->title() ), array( 'crumbs' => array( ...$this->crumbs->trail(), compact( 'name', 'url' ) ) ) );
		$screen->indexed = false;

		return $viewer->is_moderator ? $screen : null;
	}
}
