<?php
/**
 * A room's RSS feed. Readers take a description for HTML, so it is escaped twice.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel>
	<title><?php echo esc_textarea( $args['name'] ); ?></title>
	<link><?php echo esc_url( $args['url'] ); ?></link>
	<atom:link href="<?php echo esc_url( $args['feed_url'] ); ?>" rel="self" type="application/rss+xml"/>
	<description><?php echo esc_textarea( esc_textarea( $args['description'] ) ); ?></description>
	<?php foreach ( $args['threads'] as $of_thread ) : ?>
	<item>
		<title><?php echo esc_textarea( $of_thread['title'] ); ?></title>
		<link><?php echo esc_url( $of_thread['url'] ); ?></link>
		<guid isPermaLink="false"><?php echo esc_url( home_url( '/?p=' . $of_thread['id'] ) ); ?></guid>
		<dc:creator><?php echo esc_textarea( $of_thread['author']['name'] ); ?></dc:creator>
		<pubDate><?php echo esc_html( gmdate( DATE_RSS, (int) strtotime( $of_thread['created_at'] ) ) ); ?></pubDate>
		<description><?php echo esc_textarea( $of_thread['content'] ); ?></description>
	</item>
	<?php endforeach; ?>
</channel>
</rss>
