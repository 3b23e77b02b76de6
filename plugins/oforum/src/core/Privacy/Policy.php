<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Runtime\Manifest;

/**
 * What Settings → Privacy → Policy Guide suggests that a site says about its forum.
 *
 * @internal
 */
final class Policy {
	public static function suggest(): void {
		$paragraphs = array(
			__( 'When you post in the forum, we store your text with your name and the time. Whoever can see the room can read it; for a public room, that includes search engines. We keep the IP address that a post came from for 90 days, so that moderators can stop abuse.', 'oforum' ),
			__( 'Your browser keeps your unsent drafts.', 'oforum' ),
			...Manifest::load( 'privacy-policy' ),
			__( 'You can ask for a copy of your forum data, or have it erased. The text of your posts then stays, without your name.', 'oforum' ),
		);

		wp_add_privacy_policy_content( 'OForum', '<p>' . implode( '</p><p>', array_map( 'esc_html', $paragraphs ) ) . '</p>' );
	}
}
