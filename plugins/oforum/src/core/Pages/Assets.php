<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\App\PushOutbox;
use OForum\Images\ImageRoutes;
use OForum\Permalinks\Urls;
use OForum\Reactions\Emojis;
use OForum\Runtime\Assets\Bundle;
use OForum\Runtime\Manifest;
use OForum\Runtime\Settings;

/**
 * The stylesheet and the small loader of forum pages. The loader fetches React when it is needed.
 *
 * @internal
 */
final class Assets {
	public function __construct( private Urls $urls, private Emojis $emojis, private Settings $settings ) {}

	public function enqueue(): void {
		if ( wp_script_is( 'oforum-forum' ) ) {
			return;
		}

		// In the head, so that the loader can act on a button that was pressed before it arrived.
		wp_register_script( 'oforum-early', false, array(), Manifest::get( 'version' ), false );
		wp_add_inline_script( 'oforum-early', 'addEventListener("click",function(event){window.oforumLastClick=event.target});' );
		wp_enqueue_script( 'oforum-early' );

		$bundle  = new Bundle( 'forum' );
		$user_id = get_current_user_id();

		$bundle->enqueue(
			array(
				'OF'         => array(
					'ajaxUrl'   => admin_url( 'admin-ajax.php' ),
					'restUrl'   => rest_url( Manifest::get( 'rest_namespace' ) . '/' ),
					// A guest's page may be cached for longer than a nonce lasts.
					'nonce'     => $user_id ? wp_create_nonce( 'wp_rest' ) : '',
					'ajaxNonce' => $user_id ? wp_create_nonce( 'of_ajax' ) : '',
					'loggedIn'  => $user_id ? 1 : 0,
					'userId'    => $user_id,
					'loginUrl'  => wp_login_url( $this->urls->forum() ),
					'forumUrl'  => $this->urls->forum(),
					'perPage'   => $this->settings->get( 'of_replies_per_page' ),
				),
				'OF_emojis'  => array_values( $this->emojis->allowed() ),
				'oforumBoot' => array(
					'restRoot'     => rest_url(),
					'richText'     => $this->settings->get( 'of_rich_text_enabled' ),
					'markdown'     => $this->settings->get( 'of_markdown_enabled' ),
					'liveReplies'  => $this->settings->get( 'of_live_replies' ),
					'tags'         => $this->settings->get( 'of_max_tags' ) > 0,
					'polls'        => $this->settings->get( 'of_polls_enabled' ),
					'similar'      => $this->settings->get( 'of_similar_threads' ),
					'push'         => PushOutbox::is_served(),
					'imageBytes'   => $user_id && $this->settings->get( 'of_images_enabled' ) ? ImageRoutes::max_bytes( $this->settings ) : 0,
					'translations' => $bundle->translations(),
				),
			)
		);
	}

	public function enqueue_blocks(): void {
		$bundle = new Bundle( 'blocks' );

		$bundle->enqueue( array( 'oforumBlockTranslations' => $bundle->translations() ), array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-element', 'wp-i18n' ) );
	}
}
