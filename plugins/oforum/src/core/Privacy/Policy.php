<?php

declare( strict_types=1 );

namespace OForum\Privacy;

/** @internal */
final class Policy {
	public static function suggest(): void {
		$paragraphs = array(
			__( 'When you post in the forum, we store your text with your name and the time. Whoever can see the room can read it; for a public room, that includes search engines. We keep the IP address that a post came from for 90 days, so that moderators can stop abuse.', 'oforum' ),
			__( 'We also store earlier versions of your posts, your reactions, votes, bookmarks and reports, how far you have read, what you follow, whom you block and your mail and push preferences. Images are stored without their location data. Notifications are kept for a year. Your browser keeps your unsent drafts and your reading position.', 'oforum' ),
			__( 'We mail you about what you follow and about mentions. Each such mail has a link to unsubscribe. Warnings and bans are always mailed.', 'oforum' ),
			__( 'If Akismet is turned on for the forum, each post is sent to that service to be checked for spam, with your name, email address, IP address and browser.', 'oforum' ),
			__( 'You can ask for a copy of your forum data, or have it erased. The text and images of your posts then stay, without your name. Bans and the moderators’ log are kept.', 'oforum' ),
		);

		wp_add_privacy_policy_content( 'OForum', '<p>' . implode( '</p><p>', array_map( 'esc_html', $paragraphs ) ) . '</p>' );
	}
}
