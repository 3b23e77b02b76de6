<?php
/**
 * The Latest Threads block. It stands outside the forum, without the forum's styles and scripts.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<?php if ( ! $args['threads'] ) : ?>
	<p><?php esc_html_e( 'No threads yet.', 'oforum' ); ?></p>
<?php else : ?>
	<ul class="of-latest">
		<?php foreach ( $args['threads'] as $of_thread ) : ?>
			<?php
			$of_latest = $of_thread['last_reply'] ?? $of_thread;
			$of_count  = $of_thread['reply_count'];
			/* translators: %s: a number. */
			$of_replies = sprintf( _n( '%s reply', '%s replies', $of_count, 'oforum' ), number_format_i18n( $of_count ) );
			?>
			<li>
				<a href="<?php echo esc_url( $of_thread['unread_url'] ?? $of_thread['url'] ); ?>">
					<bdi><?php echo esc_textarea( $of_thread['title'] ); ?></bdi>
				</a>
				<small>
					<bdi><?php echo esc_textarea( $of_latest['author']['name'] ); ?></bdi>
					<?php echo esc_html( $of_thread['last_reply'] ? __( 'replied', 'oforum' ) : __( 'started this', 'oforum' ) ); ?> ·
					<bdi><?php OF_Template::time( $of_latest['created_at'] ); ?></bdi> ·
					<bdi><?php echo esc_html( $of_replies ); ?></bdi>
				</small>
			</li>
		<?php endforeach; ?>
	</ul>
<?php endif; ?>
