<?php
/**
 * A thread: its opening post, its accepted answer and a page of replies.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_thread = $args['thread'];
$of_last   = $of_thread['last_reply'];
// On a first visit everything is new, so nothing is set apart.
$of_first_new = $of_thread['unread'] ? 0 : current( array_column( wp_list_filter( $args['replies'], array( 'unread' => true ) ), 'id' ) );
$of_heading   = $args['embedded'] ? 'h2' : 'h1';

OF_Template::part( 'top', $args );
?>
<div
	data-of-thread="<?php echo esc_attr( $of_thread['id'] ); ?>"
	data-pulse="<?php echo esc_attr( $args['pulse'] ); ?>"
	data-url="<?php echo esc_url( $of_thread['url'] ); ?>"
	data-page-url="<?php echo esc_attr( $args['page_url'] ); ?>"
	data-total="<?php echo esc_attr( $args['total'] ); ?>"
	data-last-at="<?php echo esc_attr( ( $of_last ?? $of_thread )['created_at'] ); ?>"
	data-first-at="<?php echo esc_attr( $of_thread['created_at'] ); ?>"
	style="--of-room:<?php echo esc_attr( $of_thread['room']['color'] ); ?>"
>
	<header class="of-hero of-hero--thread">
		<div class="of-badges"><?php OF_Template::part( 'badges', $args ); ?></div>
		<<?php echo tag_escape( $of_heading ); ?> class="of-title" dir="auto">
			<?php echo esc_textarea( $of_thread['title'] ); ?>
		</<?php echo tag_escape( $of_heading ); ?>>
		<?php if ( isset( $args['privacy_note'] ) ) : ?>
			<?php OF_Template::part( 'room-note', array( 'text' => $args['privacy_note'] ) ); ?>
		<?php endif; ?>
	</header>
	<div class="of-columns">
		<?php // Before the posts, which a keyboard would never get past in a long thread. ?>
		<div class="of-side">
			<?php if ( in_array( 'reply', $of_thread['can'], true ) ) : ?>
				<button type="button" class="of-button of-button--primary" data-of-action="reply"><?php esc_html_e( 'Reply', 'oforum' ); ?></button>
			<?php endif; ?>
			<?php OF_Template::part( 'follow', $args ); ?>
			<dl class="of-facts">
				<div><dt><?php esc_html_e( 'Replies', 'oforum' ); ?></dt><dd><?php echo esc_html( number_format_i18n( $args['total'] ) ); ?></dd></div>
				<div><dt><?php esc_html_e( 'Views', 'oforum' ); ?></dt><dd><?php echo esc_html( number_format_i18n( $of_thread['views'] ) ); ?></dd></div>
				<?php if ( $of_last ) : ?>
					<div>
						<dt><?php esc_html_e( 'Last reply', 'oforum' ); ?></dt>
						<dd><a href="<?php echo esc_url( $of_last['url'] ); ?>"><?php OF_Template::time( $of_last['created_at'] ); ?></a></dd>
					</div>
				<?php endif; ?>
			</dl>
		</div>
		<div class="of-stream">
			<?php if ( $of_thread['unread_replies'] && ! $of_thread['unread'] ) : ?>
				<a class="of-resume" href="<?php echo esc_url( $of_thread['unread_url'] ); ?>">
					<?php esc_html_e( 'Jump to the first unread reply', 'oforum' ); ?>
				</a>
			<?php else : ?>
				<a class="of-resume" data-of-resume href="<?php echo esc_url( $of_thread['url'] ); ?>" hidden>
					<?php esc_html_e( 'Continue where you left off', 'oforum' ); ?>
				</a>
			<?php endif; ?>
			<?php if ( isset( $args['staff_notes'] ) ) : ?>
				<?php OF_Template::part( 'staff-notes', $args ); ?>
			<?php endif; ?>
			<?php OF_Template::action( 'of_before_thread', $of_thread ); ?>
			<?php if ( $args['paging']['page'] > 1 ) : ?>
				<div data-of-start><?php OF_Template::part( 'paging', $args ); ?></div>
			<?php endif; ?>
			<div data-of-page="<?php echo esc_attr( $args['paging']['page'] ); ?>" data-version="<?php echo esc_attr( $args['pulse'] ); ?>">
				<?php
				if ( 1 === $args['paging']['page'] ) {
					OF_Template::part( 'post', array( 'post' => $of_thread ) );
				}
				if ( $args['solution'] ) {
					echo '<div data-of-answer>';
					OF_Template::part(
						'post',
						array(
							'post'   => $args['solution'],
							'pinned' => true,
							'brief'  => $args['is_solution_near'],
						)
					);
					echo '</div>';
				}
				foreach ( $args['replies'] as $of_reply ) {
					if ( $of_reply['id'] === $of_first_new ) {
						echo '<p id="unread" class="of-new-line">' . esc_html__( 'New replies', 'oforum' ) . '</p>';
					}
					OF_Template::part( 'post', array( 'post' => $of_reply ) );
				}
				?>
			</div>
			<div data-of-end><?php OF_Template::part( 'paging', $args ); ?></div>
			<?php if ( $of_thread['closed'] ) : ?>
				<p class="of-note"><?php OF_Template::icon( 'lock' ); ?> <?php esc_html_e( 'This thread is closed to new replies.', 'oforum' ); ?></p>
			<?php endif; ?>
			<?php if ( in_array( 'reply', $of_thread['can'], true ) ) : ?>
				<button type="button" class="of-prompt" data-of-action="reply"><?php esc_html_e( 'Write a reply…', 'oforum' ); ?></button>
			<?php elseif ( ! $of_thread['closed'] && isset( $args['reply_refusal'] ) ) : ?>
				<?php OF_Template::part( 'room-note', array( 'text' => $args['reply_refusal'] ) ); ?>
			<?php elseif ( ! $of_thread['closed'] && ! $args['account'] ) : ?>
				<a class="of-prompt" data-of-login href="<?php echo esc_url( OF_Template::login_url() ); ?>">
					<?php esc_html_e( 'Sign in to reply', 'oforum' ); ?>
				</a>
			<?php endif; ?>
			<?php OF_Template::action( 'of_after_thread', $of_thread ); ?>
		</div>
	</div>
</div>
