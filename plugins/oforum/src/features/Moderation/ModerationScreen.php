<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Pages\Breadcrumbs;
use OForum\Pages\Screen;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;

/** @internal */
final class ModerationScreen {
	public function __construct( private Breadcrumbs $crumbs, private ForumPage $forum, private Urls $urls ) {}

	public function make( Viewer $viewer ): ?Screen {
		if ( ! $viewer->is_staff ) {
			return null;
		}
		$title  = __( 'Moderation', 'oforum' );
		$crumbs = $this->crumbs->to_page( $title, $this->urls->view( 'moderation' ) );

		$screen          = new Screen( 'moderation-page', array( $title, $this->forum->title() ), compact( 'crumbs' ) );
		$screen->indexed = false;

		return $screen;
	}

	/**
	 * @param array<string, mixed> $account
	 * @return array<string, mixed>
	 */
	public function add_link( array $account ): array {
		return array( 'moderation_url' => $this->urls->view( 'moderation' ) ) + $account;
	}
}
