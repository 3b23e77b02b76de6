<?php

declare( strict_types=1 );

namespace OForum\MemberList;

use OForum\Pages\CurrentScreen;
use OForum\Permalinks\Urls;
use OForum\Runtime\Settings;

/** @internal */
final class MemberListLink {
	public function __construct( private CurrentScreen $current, private Settings $settings, private Urls $urls ) {}

	/** A room and a thread need the top for their breadcrumbs. */
	public function print(): void {
		if ( in_array( $this->current->screen?->template, array( 'forum-index', 'profile-page' ), true ) && $this->settings->get( 'of_member_list_enabled' ) ) {
			printf( '<a class="of-tool" href="%s">%s</a>', esc_url( $this->urls->view( 'members' ) ), esc_html__( 'Members', 'oforum' ) );
		}
	}
}
