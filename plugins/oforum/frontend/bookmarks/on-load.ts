import './bookmarks.css';
