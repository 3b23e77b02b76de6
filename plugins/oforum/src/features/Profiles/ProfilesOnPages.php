<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Pages\Assets;
use OForum\Permalinks\Urls;
use OForum\Standing\Authority;

/** @internal */
final class ProfilesOnPages {
	public function __construct( private ProfileViews $views, private Urls $urls ) {}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public function add_to_profile( array $args, int $user_id, Viewer $viewer ): array {
		Assets::add_member_styles();
		$args['profile']   = $this->views->of( $args['member'], $viewer );
		$args['bio']       = $args['profile']['bio'];
		$args['edit_url']  = $viewer->id === $user_id ? $this->urls->view( 'edit-profile' ) : null;
		$args['clear_url'] = Authority::allows( $viewer, $user_id ) ? add_query_arg( 'member', $user_id, $this->urls->view( 'clear-profile' ) ) : null;

		return $args;
	}

	/** @param array<string, mixed> $post */
	public static function print_signature( array $post ): void {
		$author    = $post['author'];
		$signature = $author['id'] && Details::is_trusted( $author ) ? Details::of( $author['id'] )['signature'] : '';
		if ( '' !== $signature && Details::are_shown( $author['id'], Viewer::current() ) ) {
			printf( '<p class="of-meta of-signature"><bdi>%s</bdi></p>', esc_textarea( $signature ) );
		}
	}
}
